#!/bin/sh
# Description: Compares two folders
. ./half.sh
