half() { ls "$1"; }
