@echo off
rem Runs the pss command. JAVA_OPTS goes to the JVM.
setlocal
set "PSS_JAVA=java"
if defined JAVA_HOME set "PSS_JAVA=%JAVA_HOME%\bin\java"
"%PSS_JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.paretosampling.cli.Main %*
exit /b %ERRORLEVEL%
