#!/bin/sh
# Description: Greets whoever is named, or else the world
#          OS: Linux, Mac
#       Usage: hello.sh [NAME]

echo "Hello, ${1:-world}!"
