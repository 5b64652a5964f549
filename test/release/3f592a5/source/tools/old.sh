#!/bin/sh
# Description: Greets in the old way
echo hi
