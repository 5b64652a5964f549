;: Description: Prints a heading between two rules, centred
;.              for an 80-column console.
;: OS: Windows, Linux, Mac
;: Level: Beginner

XIncludeFile "PadCenter.pbi"

OpenConsole()
PrintN(LSet("", 80, "="))
PrintN(PadCenter(ProgramParameter(), 80))
PrintN(LSet("", 80, "="))
