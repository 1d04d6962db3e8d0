/** Find speech: from the model's probabilities to utterances, and the dialog that proposes them as clips. */
@NullMarked
package dev.anxstudio.client.studio.speech;

import org.jspecify.annotations.NullMarked;
