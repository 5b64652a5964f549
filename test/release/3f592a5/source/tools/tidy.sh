# Description: Removes *.tmp files
