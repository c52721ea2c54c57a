# Sourced by the launcher and by CI. It starts no process where it can help it, since the launcher
# pays for each one on every run.

# Sets jdk and jdk_version if the directory holds a JDK that is new enough and the newest so far.
consider_jdk() {
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 0
  while IFS='="' read -r key _ value _; do
    [ "$key" = JAVA_VERSION ] || continue
    value=${value%%[!0-9]*}
    if [ "${value:-0}" -gt "$jdk_version" ]; then
      jdk=$1 jdk_version=$value
    fi
    break
  done <"$1/release"
}

# Takes JAVA_HOME if it fits, and otherwise the newest JDK in the usual places or on the PATH.
find_jdk() {
  jdk='' jdk_version=20
  [ -z "${JAVA_HOME:-}" ] || consider_jdk "$JAVA_HOME"
  [ -z "$jdk" ] || return 0
  for home in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    consider_jdk "$home"
  done
  if [ -z "$jdk" ] && home=$(command -v javac) && home=$(readlink -f "$home"); then
    consider_jdk "${home%/bin/javac}"
  fi
  [ -z "$jdk" ] || return 0
  echo "purelog: found no JDK of version 21 or later. Install one (Temurin, or your system's" \
    "openjdk-21-jdk), and set JAVA_HOME if it is in an unusual place." >&2
  return 1
}
