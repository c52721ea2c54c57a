package org.purelog.classfile;

/** The class of an object: exactly this one, or else it or any subtype. */
record Bound(String type, boolean exact) {}
