/** What every stage of a query shares: the binding, memory, threads, kernel and counters. */
package io.skyline.internal.work;
