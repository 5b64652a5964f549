#!/bin/sh
# Description: Welcomes a new user by name
# Author: Shelf team <team@shelf.example>
# Licence: Ask at https://shelf.example/terms
# Usage: welcome.sh NAME
# Options:
#   -q   Says nothing
# Notes: See https://shelf.example/welcome for more.
. ./greet.sh
welcome() { echo "$1"; }
