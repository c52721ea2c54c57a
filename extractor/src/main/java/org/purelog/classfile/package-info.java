/**
 * Internal. The front end for Java. It reads class files, turns each method into a few kinds of
 * statement, resolves the calls, and exports the relations of {@code rules/java/schema.dl}.
 */
@NullMarked
package org.purelog.classfile;

import org.jspecify.annotations.NullMarked;
