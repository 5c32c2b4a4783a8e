@echo off
rem Starts qteig.
rem   JAVA_HOME    the Java to use, 17 or later; otherwise the one on PATH
rem   QTEIG_OPTS   options for Java, such as -Xmx8g
setlocal
set "QTEIG_JAVA=java"
if defined JAVA_HOME set "QTEIG_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%QTEIG_JAVA%" goto noJava
if not defined JAVA_HOME where /q java || goto noJava
"%QTEIG_JAVA%" "@%~dp0java.options" %QTEIG_OPTS% -p "%~dp0..\lib" -m org.qteig.app/org.qteig.app.QteigMain %*
exit /b %ERRORLEVEL%

:noJava
echo qteig: no Java found in JAVA_HOME or on PATH; install Java 17 or later 1>&2
exit /b 1
