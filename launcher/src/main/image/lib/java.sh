# Finds Java and makes it fit to run. bin/pds reads this, and so does a checkout's ./pds before it
# builds. Both define "fail".

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") && [ -x "$java" ] ||
  fail "Java was not found${JAVA_HOME:+ in $JAVA_HOME}; install Java 17 or later, or set JAVA_HOME to it."

# In the C locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
case $(locale charmap 2>&1) in
  ANSI_X3.4-1968 | US-ASCII | *locale*) export LC_ALL=C.UTF-8 ;;
esac

# Every Java answers -fullversion, and starts no JVM for it.
require_java_17() {
  version=$("$java" -fullversion 2>&1) ||
    fail "$java does not run; install Java 17 or later, or set JAVA_HOME to it."
  version=${version##*version \"}
  case $version in
    [1-9][!0-9]* | 1[0-6][!0-9]*)
      fail "$java is Java ${version%%\"*}; install Java 17 or later, or set JAVA_HOME to it."
      ;;
  esac
}
