/**
 * Internal. Tells a project's files apart by their paths: code, tests, assets, and those left out.
 */
@NullMarked
package org.purelog.frontend.project;

import org.jspecify.annotations.NullMarked;
