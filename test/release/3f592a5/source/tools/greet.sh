#!/bin/sh
# Description: Prints a greeting
# OS: Linux
# Author: Shelf team
# Version: 1.2
# Tags: text
# Date: 2024-01-05
# Website: https://shelf.example/greet
# Usage: greet NAME
# Contact: the forge
# SPDX-License-Identifier: MIT
# Copyright (c) 2024 Shelf team
echo hello
