package org.purelog.pointsto;

/** A member of a points-to set. Atoms are compared by identity. */
sealed interface Atom permits Sort, Name, AbstractObject, Accessor {}
