/** Find speech: from the model's probabilities to utterances, which it proposes as clips. */
@NullMarked
package dev.anxstudio.client.studio.speech;

import org.jspecify.annotations.NullMarked;
