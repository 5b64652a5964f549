// Written by tools/write-languages.ts from GitHub Linguist's languages.yml (MIT licence, copyright GitHub, Inc.).

/** Name, extensions, interpreters and highlight.js grammar. `?` marks an extension that others use too. */
export const LINGUIST = `1C Enterprise|bsl os||
4D|4dm||
ABAP CDS|asddls||
ABAP|abap||
AGS Script|asc? ash?||
AIDL|aidl|aidl|
ALGOL|alg||
AL|al?||
AMPL|ampl||
ANTLR|g4||
APL|apl dyalog|apl aplx dyalog dyalogscript|
ASL|asl dsl||
ASP.NET|asax ascx ashx asmx aspx axd||
ATS|dats hats sats||
AWK|awk auk gawk mawk nawk|awk gawk mawk nawk|awk
ActionScript|as?||actionscript
Ada|adb ada ads||ada
Agda|agda||
Aiken|ak||
Aleo|aleo||
Alloy|als||
AngelScript|as? angelscript||angelscript
Answer Set Programming|lp?|clingo|
Apex|cls? apex trigger?||
Apollo Guidance Computer|agc||
AppleScript|applescript scpt|osascript|applescript
Arc|arc||
ArkTS|ets||
AspectJ|aj||aspectj
Assembly|s asm a51 i? inc? nas? nasm x68 ms?||
Asymptote|asy?|asy|
Augeas|aug||
AutoHotkey|ahk ah1 ah2 ahkl||autohotkey
AutoIt|au3||autoit
AviSynth|avs avsi||
B (Formal Method)|mch||
B4X|bas?||
BAML|baml||
BASIC|bas?||basic
BBC BASIC|bas?||
BQN|bqn||
Ballerina|bal||
Batch|bat cmd||
Beef|bf?||
Befunge|befunge bf?||
Bend|bend||
Berry|be||
Bison|bison||
BitBake|bb? bbappend bbclass inc?||
BlitzBasic|bb? decls||
BlitzMax|bmx||
Bluespec BH|bs?||
Bluespec|bsv||
Boogie|bpl|boogie|
Boo|boo||
Brainfuck|b? bf?||brainfuck
BrighterScript|bs?||
Brightscript|brs||
B|b?||
C#|cs? cake? csx linq||
C++|cpp c++ cc cp? cppm cxx h? h++ hh? hpp hxx inc? inl ino ipp ixx re? tcc tpp txx||
C2hs Haskell|chs||
C3|c3||
CAP CDS|cds||
CLIPS|clp?||
CLLE|clle clp?||
CMake|cmake||cmake
COBOL|cob cbl ccp cobol cpy||
CQL|cql||
CWeb|w?||
Cadence|cdc||
Cairo Zero|cairo?||
Cairo|cairo?||
CameLIGO|mligo||
Cangjie|cj||
Cap'n Proto|capnp||
Carbon|carbon||
CartoCSS|mss||
Cedar|cedar||
Ceylon|ceylon||ceylon
Chapel|chpl||
Charity|ch?||
ChucK|ck||
Circom|circom||
Cirru|cirru||
Clarion|clw||
Clarity|clar||
Classic ASP|asp||
Clean|icl dcl||clean
Click|click||
Clojure|clj bb? boot cl2 cljc cljs cljscm cljx hic|bb|clojure
Clue|clue||
CodeQL|ql qll||
CoffeeScript|coffee _coffee cake? cjsx iced|coffee|coffeescript
ColdFusion CFC|cfc||
ColdFusion|cfm cfml||
Common Workflow Language|cwl|cwl-runner|
Compact|compact||
Component Pascal|cp? cps||
Cool|cl?||
Crystal|cr|crystal|crystal
Csound Document|csd||
Csound Score|sco||
Csound|orc udo||
Cuda|cu cuh||cpp
Curry|curry||
Cycript|cy||
Cypher|cyp cypher||
Cython|pyx pxd pxi||python
C|c cats h? idc|tcc|c
DAX|dax||
DM|dm||
DTrace|d?|dtrace|
Dafny|dfy|dafny|
Dart|dart|dart|dart
Daslang|das||
DataWeave|dwl||
Device Modeling Language|dml||
Dockerfile|dockerfile containerfile||dockerfile
Dogescript|djs||
Dylan|dylan dyl intr||
D|d? di||d
ECLiPSe|ecl?||
ECL|ecl? eclxml||
EQ|eq||
EasyCrypt|ec?||
EdgeQL|edgeql esdl||
Eiffel|e?||
Elixir|ex? exs|elixir|elixir
Elm|elm||elm
Elvish|elv|elvish|
EmberScript|em emberscript||
Erlang|erl es? escript hrl xrl yrl|escript|erlang
Euphoria|e? ex?|eui euiw|
E|e?|rune|
F#|fs? fsi fsx||fsharp
F*|fst fsti||
FIRRTL|fir||
FLUX|fx? flux||
FPP|fpp? fppi||
Factor|factor||
Fancy|fy fancypack||
Fantom|fan||
Fennel|fnl|fennel|
Filebench WML|f?||
Filterscript|fs?||
Fish|fish|fish|
Flix|flix||flix
Forth|fth 4th f? for? forth fr? frt fs?||
Fortran|f? f77 for? fpp? f90 f03 f08 f95||fortran
FreeBASIC|bi? bas?||
Frege|fr?||
Futhark|fut||
GAML|gaml||
GAMS|gms||gams
GAP|g? gap gd? gi tst?||
GCC Machine Description|md?||
GDB|gdb gdbinit||
GDScript|gd?||
GDShader|gdshader gdshaderinc||
GLSL|glsl fp frag? frg fs? fsh fshader geo geom glslf glslv gs? gshader rchit rmiss shader? tesc tese vert vrx vs vsh vshader||glsl
GSC|gsc csc gsh||
Game Maker Language|gml?||gml
Genero 4gl|4gl||
Genie|gs?||
Gentoo Ebuild|ebuild||
Gentoo Eclass|eclass||
Gleam|gleam||
Glimmer JS|gjs||
Glimmer TS|gts?||
Glyph|glf||
Gno|gno||
Gnuplot|gp gnu gnuplot p? plot plt?|gnuplot|
Golo|golo||golo
Goose|goose||
Gosu|gs? gst? gsx vark||
Go|go||go
Grace|grace||
Grammatical Framework|gf||
Groovy Server Pages|gsp||
Groovy|groovy grt gtpl gvy|groovy|groovy
HCL|hcl nomad tf tofu||
HIP|hip||
HLSL|hlsl cginc fx? fxh hlsli||cpp
Hack|hack hh? hhi php?||
Harbour|hb||
Hare|ha||
Haskell|hs hs-boot hsc|runghc runhaskell runhugs|haskell
Haxe|hx hxsl||haxe
HiveQL|q? hql||
HolyC|hc||
Hurl|hurl||
HyPhy|bf?||
Hy|hy|hy|hy
IDL|pro? dlm||
IGOR Pro|ipf||
IL Assembly|il||
ISPC|ispc||
Idris|idr lidr||
ImHex Pattern Language|hexpat||
ImageJ Macro|ijm||
Imba|imba||
Inform 7|ni i7x||inform7
Ink|ink||
Inno Setup|iss isl||
Ioke|ik|ioke|
Io|io|io|
Isabelle|thy||
JASS|j?||
JCL|jcl||
JFlex|flex jflex||
JSONiq|jq?||
Jac|jac||
Jai|jai||
Janet|janet|janet|
Jasmin|j?||
Java Server Pages|jsp||
Java Template Engine|jte||
JavaScript|js _js bones cjs es? es6 frag? gs? jake javascript jsb jscad jsfl jslib jsm jspre jss jsx mjs njs pac sjs ssjs xsjs xsjslib|bun chakra d8 deno gjs js node nodejs qjs rhino v8 v8-shell|javascript
Java|java jav jsh||java
Jison Lex|jisonlex||
Jison|jison||
Jolie|ol iol|jolie|
Jsonnet|jsonnet libsonnet||
Julia|jl|julia|julia
Just|just||
J|ijs|jconsole|
KCL|k?||
KFramework|k?||
KRL|krl||
KakouneScript|kak||
KerML|kerml||
KerboScript|ks?||
KoLmafia ASH|ash?||
Koka|kk|koka|
Kotlin|kt ktm kts||kotlin
LFE|lfe||
LLVM TableGen|td||
LLVM|ll||llvm
LOLCODE|lol||
LSL|lsl lslp|lsl|lsl
Lambdapi|lp?||
Langium|langium||
Lasso|lasso las lasso8 lasso9||lasso
Lean|lean hlean||
Leo|leo||
Lex|l? lex||
LigoLANG|ligo||
LilyPond|ly ily||
Limbo|b? m?||
Liquidsoap|liq||
Lisp|lisp? asd cl? l? lsp? ny podsl el|lisp sbcl ccl clisp ecl|lisp
LiveCode Script|livecodescript||
LiveScript|ls? _ls||livescript
Lobster|lobster||
Logos|xm x? xi||
Logtalk|lgt logtalk||
LoomScript|ls?||
Luau|luau|luau|lua
Lua|lua fcgi? nse p8 pd_lua rbxs wlua|lua luajit|lua
Lumerical Script|lsf?||
M4|m4 mc?||
MATLAB|matlab m?||matlab
MAXScript|ms? mcr||
MLIR|mlir||
MQL4|mq4 mqh?||
MQL5|mq5 mqh?||
MUF|muf m?||
Macaulay2|m2|M2|
Makefile|mak d? make makefile mk mkfile|make|makefile
Maple|maple mpl?||
MeTTa|metta||
Mercury|m? moo?|mmi|mercury
MetaPost|mp||
Metal|metal||
MiniD|minid||
MiniScript|ms?||
MiniZinc|mzn||
Mint|mint||
Mirah|druby duby mirah||
Modula-3|i3 ig m3 mg||
Module Management System|mms mmk||
Mojo|mojo?||
Monkey C|mc?||
Monkey|monkey monkey2||monkey
Moocode|moo?||
MoonBit|mbt||
MoonScript|moon|moon|moonscript
Move|move||
Myghty|myt||
M|mumps m?||
NASL|nasl inc?||
NCL|ncl?||
NSIS|nsi nsh||nsis
NWScript|nss||
Nasal|nas?||
Nearley|ne nearley||
Nemerle|n?||
NetLinx|axs axi||
NetLogo|nlogo||
NewLisp|nl? lisp? lsp?|newlisp|
Nextflow|nf|nextflow|
Nickel|ncl?||
Nim|nim nimble nimrod nims||nim
Nit|nit||
Nix|nix||nix
Noir|nr?||
NumPy|numpy numpyw numsc||
Nushell|nu?|nu|
OCaml|ml? eliom eliomi ml4 mli mll mly|ocaml ocamlrun ocamlscript|ocaml
OMNeT++ MSG|msg?||
OMNeT++ NED|ned||
Oberon|ob2||
ObjectScript|cls?||
Objective-C|m? h? mm?||
Objective-J|j? sj||
Odin|odin?||
Omgrofl|omgrofl||
Opal|opal||
Opa|opa||
Open Policy Agent|rego||
OpenCL|cl? opencl||
OpenEdge ABL|p? cls? w?||
OpenQASM|qasm||
OpenRC runscript||openrc-run|
OpenSCAD|scad||openscad
OverPy|opy||
OverpassQL|overpassql||
Oxygene|oxygene||oxygene
Ox|ox oxh oxo||
Oz|oz||
P4|p4||
PDDL|pddl||
PEG.js|pegjs peggy||
PHP|php? aw ctp fcgi? inc? php3 php4 php5 phps phpt|php|php
PL/I|pli pl1||
POV-Ray SDL|pov inc?||
Pact|pact||
Pan|pan||
Papyrus|psc||
Parrot Assembly|pasm|parrot|
Parrot Internal Representation|pir|parrot|
Parrot|parrot||
Pascal|pas dpr inc? lpr pascal pp?|instantfpc|
Pawn|pwn inc? sma||
Pep8|pep||
Perl|pl? al? cgi? fcgi? perl ph plx pm? psgi t?|cperl perl|perl
PicoLisp|l?|picolisp pil|
PigLatin|pig||
Pike|pike pmod|pike|
PogoScript|pogo||
Polar|polar||
Pony|pony||pony
Portugol|por||
Power Query|pq||
PowerBuilder|pbt? sra sru srw||
PowerShell|ps1 psm1|pwsh|powershell
Praat|praat||
Pro*C|pc?||
Processing|pde||processing
Prolog|pl? plt? pro? prolog yap|swipl yap|prolog
Promela|pml||
Propeller Spin|spin||
Puppet|pp?||puppet
PureBasic|pb pbi||purebasic
PureScript|purs||
Pyret|arr||
Python|py cgi? fcgi? lmi py3 pyde pyi pyp pyt pyw rpy? tac vpy wsgi xpy|python python2 python3 py pypy pypy3 uv|python
Q#|qs?||
QML|qml qbs||qml
QMake|pro? pri|qmake|
Qt Script|qs?||
QuakeC|qc||
QuickBASIC|bas? bi?||
Quint|qnt||
RAScript|rascript||
REALbasic|rbbas rbfrm rbmnu rbres rbtbar rbuistate||
REXX|rexx pprx rex|regina rexx|
RPC|x?||
RPGLE|rpgle sqlrpgle||
Ragel|rl||
Raku|6pl 6pm nqp p6 p6l p6m pl? pl6 pm? pm6 raku rakumod t?|perl6 raku rakudo|perl
Rascal|rsc?||
ReScript|resi|ocaml|
ReasonLIGO|religo||
Reason|re? rei||
Rebol|reb r? r2 r3 rebol||
Redcode|cw||
Redscript|reds?||
Red|red reds?||
Ren'Py|rpy?||
RenderScript|rs? rsh||
Rez|r?||
Rhai|rhai||
Ring|ring||
RobotFramework|robot||
Rocq Prover|v? coq||coq
Roc|roc||
Rouge|rg||
RouterOS Script|rsc?|RouterOS|routeros
Ruby|rb builder eye fcgi? gemspec god jbuilder mspec pluginspec? prawn rabl rake rbi rbuild rbw rbx ru ruby thor watchr|ruby macruby rake jruby rbx|ruby
Rust|rs?|rust-script|rust
R|r? rsx|Rscript|r
SAS|sas||sas
SIP|sip?||
SMT|smt2 smt z3|boolector cvc4 mathsat5 opensmt smtinterpol smt-rat stp verit yices2 z3|
SQF|sqf hqf||sqf
SQL|pls bdy ddl fnc pck pkb pks plb plsql prc spc sql tpb tps trg vw pgsql inc? mysql tab udf viw db2||sql
SWIG|i? swg swig||
Sage|sage sagews||python
Sail|sail||
Salt|sls?||
Scala|scala kojo mill sbt sc?|scala|scala
Scenic|scenic|scenic|
Scheme|rkt rktl scm? sch? sld sls? sps ss?|racket scheme guile bigloo chicken csi gosh r6rs|scheme
Scilab|sci sce tst?||scilab
Self|self||
ShaderLab|shader?||
Shell|sh bash bats cgi? command fcgi? ksh pacscript sbatch slurm tmux trigger? zsh zsh-theme|ash bash dash ksh mksh pdksh rc sh zsh|shell
Shen|shen||
Sieve|sieve||
Skip|sk?||
Skript|sk?||
Slang|slang||
Slash|sl||
Slice|ice?||
SmPL|cocci||
Smali|smali||smali
Smalltalk|st? cs?||smalltalk
Smithy|smithy||
Snakemake|smk snakefile||
Solidity|sol?||
SourcePawn|sp inc?||
Squirrel|nut||
Standard ML|ml? fun sig sml||sml
Stan|stan||stan
Starlark|bzl star?||python
Stata|do ado doh mata matah||stata
SuperCollider|sc? scd?|sclang scsynth|
SurrealQL|surql||
Sway|sw?||
Swift|swift||swift
SysML|sysml||
SystemVerilog|sv svh vh||verilog
TI Program|8xp||
TL-Verilog|tlv||
TLA|tla||
TSRX|tsrx||
TXL|txl||
Tact|tact?||
Talon|talon||
Tape|tape||
Tcl|tcl adp sdc tm xdc|tclsh wish|tcl
Tcsh|tcsh csh|tcsh csh|bash
Teal|tl?|tl|
Terra|t?|lua|
Thrift|thrift||thrift
Toit|toit||
Tolk|tolk||
Turing|t? tu||
TypeScript|tsx? ts? cts mts|bun deno ts-node tsx node|typescript
TypeSpec|tsp?||
Uiua|ua||
Unified Parallel C|upc||
Uno|uno||
UnrealScript|uc?||
Untyped Plutus Core|uplc||
UrWeb|ur urs||
VBScript|vbs||vbscript
VCL|vcl||
VHDL|vhdl vhd vhf vhi vho vhs vht vhw||vhdl
Vala|vala vapi||vala
Verilog|v? veo||verilog
Verse|verse||
Veryl|veryl||
Vim script|vim vba? vimrc vmb vim9||
Visual Basic|bas? cls? frm? vba? vb vbhtml ctl dsr||
Volt|volt||
Vyper|vy||
V|v?||
WDL|wdl||
WESL|wesl||
WGSL|wgsl||
WebAssembly|wast wat||wasm
WebIDL|webidl||
Whiley|whiley||
Witcher Script|ws||
Wolfram Language|mathematica m? ma mt wl wls wlt?|wolfram WolframKernel wolframscript math MathKernel MathematicaScript WolframNB Mathematica|mathematica
Wollok|wlk||
Wren|wren||wren
X10|x10||
XC|xc||
XProc|xpl xproc||
XQuery|xquery xq xql xqm xqy||xquery
XSLT|xslt xsl||
XS|xs||
Xojo|xojo_code xojo_menu xojo_report xojo_script xojo_toolbar xojo_window||
Xonsh|xsh||python
Xtend|xtend||
YARA|yar yara||
Yacc|y yacc yy?||
Yul|yul||
ZAP|zap xzap||
ZIL|zil mud||
Zeek|zeek bro||
ZenScript|zs||
Zephir|zep||zephir
Zig|zig||
Zimpl|zimpl zmpl zpl||
eC|ec? eh||
hoon|hoon||
jq|jq?|gojq jaq jq jqjq jqq query-json|
lsFusion|lsf?||
mIRC Script|mrc||
mcfunction|mcfunction||
mupad|mu||
nesC|nc||
ooc|ooc||
q|q?||q
sed|sed|gsed minised sed ssed|
ucode|uc?|ucode|
wisp|wisp||
xBase|prg ch? prw||`;
