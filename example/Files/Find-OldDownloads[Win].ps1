<#
.SYNOPSIS
    Shows the downloads that nobody has touched for a while
.EXAMPLE
    ./Find-OldDownloads.ps1 -Days 90
.TAGS cleanup
#>
param([int]$Days = 30)

Get-ChildItem "$HOME\Downloads" -File |
    Where-Object LastWriteTime -lt (Get-Date).AddDays(-$Days) |
    Sort-Object LastWriteTime
