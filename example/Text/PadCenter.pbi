;   Description: Centres a string in a field of a given width
;            OS: Windows, Linux, Mac
;         Level: Beginner
; -----------------------------------------------------------------------------

Procedure.s PadCenter(text.s, width.i)
  If Len(text) >= width
    ProcedureReturn text
  EndIf
  ProcedureReturn LSet(Space((width - Len(text)) / 2) + text, width)
EndProcedure
