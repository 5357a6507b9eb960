@echo off
rem Runs Invloc. JAVA_HOME chooses the JVM and JAVA_OPTS adds to its options.
setlocal
set "INVLOC_JAVA=java"
if defined JAVA_HOME set "INVLOC_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined INVLOC_CACHE set "INVLOC_CACHE=%LOCALAPPDATA%\invloc"
"%INVLOC_JAVA%" -XX:MaxRAMPercentage=60 -Dguice_bytecode_gen_option=DISABLED -Dsun.misc.unsafe.memory.access=allow "-Dinvloc.home=%~dp0.." "-Dinvloc.cache=%INVLOC_CACHE%\." %JAVA_OPTS% -jar "%~dp0..\lib\invloc.jar" %*
exit /b %ERRORLEVEL%
