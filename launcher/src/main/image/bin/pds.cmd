@echo off
rem Runs powerdom on Windows. It needs only Java 17 or later.
rem   JAVA_HOME                 the Java to use, in place of the one on the PATH
rem   JAVA_OPTS, PDS_JAVA_OPTS  options for it, such as -Xmx8g
rem   PDS_PLUGINS               the folder of plug-ins
rem Delayed expansion would eat exclamation marks. A block would end at a parenthesis in a path,
rem and "call" would expand percent signs twice. So none of the three is used.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "PDS_LIB=%~dp0..\lib"

set "PDS_JAVA=java.exe"
if not defined JAVA_HOME goto check
set "PDS_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
"%PDS_JAVA%" -fullversion 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if not errorlevel 1 goto run
>&2 echo pds: Java 17 or later was not found; install it, or set JAVA_HOME to it.
exit /b 2

:run
set "PDS_COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:+Use.*GC" >nul
if not errorlevel 1 set "PDS_COLLECTOR="
"%PDS_JAVA%" "@%PDS_LIB%\jvm.options" %PDS_COLLECTOR% %JAVA_OPTS% %PDS_JAVA_OPTS% -jar "%PDS_LIB%\launcher.jar" %*
exit /b %ERRORLEVEL%
