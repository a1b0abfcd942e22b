# shellcheck shell=sh disable=SC2154 # Sourced by ../../weber, which sets home, java and spark.
# Keeps a checkout's build up to date.

# The launcher runs its own copy of the jar, so a later build cannot disturb a running search.
app=$home/target/app
spark=${spark:+$home/target/spark}

# Contents rather than times, which copies and skewed clocks get wrong.
fingerprint_sources() {
  (cd "$home" && find pom.xml kernels native-fallback src/main src/spark/java src/spark/resources \
    src/bench src/launcher -type f -exec cksum {} + 2>/dev/null) | LC_ALL=C sort | cksum
}

is_built() {
  [ -f "$app/weberbound.jar" ] && [ -d "$app/lib" ] || return 1
  case $(cat "$app/sources" 2>/dev/null) in
    "$sources") [ -z "$spark" ] ;;
    "$sources with Spark") [ -z "$spark" ] || [ -d "$spark/jars" ] ;;
    *) return 1 ;;
  esac
}

# Locks descriptor 9 until every process that has it has ended. macOS has no flock command.
lock() {
  flock 9 2>/dev/null || perl -e 'flock STDOUT, 2' >&9 2>/dev/null || true
}

run_maven() {
  require_java_17
  command -v mvn >/dev/null || fail "Maven (mvn) was not found; the first run builds Weberbound with it"
  # Maven only adds to these folders, so old versions of libraries would pile up in them.
  cmp -s "$home/pom.xml" "$app/pom.xml" || [ ! -f "$app/pom.xml" ] || rm -rf "$home/target/lib" "$home/target/spark/jars"
  log=$home/target/build.log
  (cd "$home" && mvn -B -q -Dstyle.color=never -Dmaven.test.skip -Dweber.jarOnly "$@") </dev/null >"$log" 2>&1 || {
    grep -v '^WARNING' "$log" | head -n 30 >&2
    fail "the build failed; Maven's whole output is in $log"
  }
}

install_jar() {
  version=$(sed -n 's/^version=//p' "$home/target/maven-archiver/pom.properties" | tr -d '\r')
  [ -d "$app/lib" ] || ln -s ../lib "$app/lib"
  cp "$home/pom.xml" "$home/src/launcher/warm-up.json" "$app/"
  bench=bench/weberbound-$version-bench.jar
  mkdir -p "$app/bench"
  cp "$home/target/$bench" "$app/$bench.new"
  mv -f "$app/$bench.new" "$app/$bench"
  cp "$home/target/weberbound-$version.jar" "$app/weberbound.jar.new"
  mv -f "$app/weberbound.jar.new" "$app/weberbound.jar"
  find "$app" -name 'classes-*.jsa' -exec rm -f {} +
  echo "$sources${spark:+ with Spark}" >"$app/sources"
}

build_if_changed() {
  sources=$(fingerprint_sources)
  ! is_built || return 0
  { mkdir -p "$app" 2>/dev/null && [ -w "$app" ]; } || fail "cannot build, because $home/target is not writable"
  (
    lock
    ! is_built || exit 0
    note "building (only on the first run and after a change to the sources)"
    run_maven ${spark:+-Pspark} package
    install_jar
  ) 9>"$home/target/build.lock"
}
