import { mat3, mat4, quat, vec3 } from "gl-matrix";

function pose(angle) {
  const spin = quat.fromEuler(quat.create(), 0, angle, 0);
  const eased = quat.slerp(quat.create(), quat.create(), spin, 0.5);
  return mat4.fromRotationTranslation(mat4.create(), eased, vec3.fromValues(0, 0, -4));
}

const corner = vec3.fromValues(1, 1, 1);
for (const angle of [30, 60, 90]) {
  const model = pose(angle);
  vec3.transformMat4(corner, corner, model);
  console.log(vec3.str(corner), mat3.normalFromMat4(mat3.create(), model)[0]);
}
console.log(
  vec3.distance(corner, vec3.normalize(vec3.create(), corner)),
  mat4.equals(pose(0), pose(1)),
);
