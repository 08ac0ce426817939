/** What a service that embeds the engine sees: small queries, tails, garbage and live fronts. */
package io.skyline.bench.latency;
