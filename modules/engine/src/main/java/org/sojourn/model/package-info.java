/** What an analysis is given: a network, demands, routes and settings. All are immutable. Times are in milliseconds. */
@NullMarked
package org.sojourn.model;

import org.jspecify.annotations.NullMarked;
