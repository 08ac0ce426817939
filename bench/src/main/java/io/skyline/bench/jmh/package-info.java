/** JMH suites, each of which varies one thing about the engine. */
package io.skyline.bench.jmh;
