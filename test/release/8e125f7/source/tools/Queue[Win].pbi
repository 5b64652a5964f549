; Description: A fifo buffer
; OS: Windows
Procedure Push()
EndProcedure
