import semver from "semver";

const published = ["3.1.0", "3.0.4", "4.0.0-alpha.2", "2.7.1"];
console.log(semver.rsort(published.slice()), semver.minSatisfying(published, ">=3 <4"));
console.log(
  semver.validRange("2.x || ~3.0"),
  semver.gtr("5.0.0", "^3"),
  semver.subset("~3.0.1", "3.x"),
);
console.log(
  semver.clean(" =v2.7.1 "),
  semver.coerce("release 7")?.major,
  semver.diff("3.0.4", "3.1.0"),
);
const next = semver.parse("3.1.0");
console.log(
  next.format(),
  next.inc("prerelease", "rc").format(),
  new semver.Range("^3").test(next),
);
