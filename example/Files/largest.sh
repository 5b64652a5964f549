#!/bin/sh
# Description: Lists the largest files below a folder, biggest first
#          OS: Linux, Mac
#       Usage: largest.sh [FOLDER] [COUNT]
#        Tags: disk, cleanup
#       Level: Beginner

find "${1:-.}" -type f -exec du -k {} + | sort -rn | head -n "${2:-10}"
