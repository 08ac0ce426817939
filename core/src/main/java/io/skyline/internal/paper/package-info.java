/** SDI-RS as Liu and Li give it, with its errors corrected, and the paper's three baselines. */
package io.skyline.internal.paper;
