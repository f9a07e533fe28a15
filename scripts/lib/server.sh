# shellcheck shell=sh
# Where the server's build products are, and whether they are current. The caller sets $root.

jar=${root:?}/server/target/cnf-lens.jar
# Java 17 archives no class from the class path if the jar's path has a space or is not ASCII. It
# does from the boot class path. The jar is also the class path, so that CLASSPATH plays no part.
# shellcheck disable=SC2034 # used by the scripts that source this one
boot_class_path=-Xbootclasspath/a:$jar
jvm_options=$root/server/jvm.options
archive=$root/server/target/cnf-lens.jsa
# Empty, with the modification time of the java program that made the archive.
archive_java=$archive.java
# Empty, written when the jar and the archive are both complete.
ready=$root/server/target/ready

# shellcheck source=scripts/lib/java.sh
. "$root/scripts/lib/java.sh"

# is_current PRODUCT SOURCE...: whether PRODUCT exists and nothing in the SOURCEs is newer.
# Folders count too, which is how a deleted file shows.
is_current() {
  product=$1
  shift
  [ -f "$product" ] && [ -z "$(find "$@" -newer "$product" -print -quit)" ]
}

# is_current_for_server PRODUCT [SOURCE...]: is_current, against the server's sources as well.
is_current_for_server() {
  is_current "$@" "$root/pom.xml" "$root/server/pom.xml" "$root/server/src/main" \
    "$root/server/licences"
}

# shellcheck disable=SC3013 # -nt and -ot are in POSIX 2024, and in dash and ash before that
server_is_ready() {
  [ -f "$jar" ] && [ ! "$java" -nt "$archive_java" ] && [ ! "$java" -ot "$archive_java" ] &&
    is_current_for_server "$ready" "$jar" "$jvm_options"
}
