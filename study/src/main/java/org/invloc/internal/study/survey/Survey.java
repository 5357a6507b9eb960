package org.invloc.internal.study.survey;

import java.util.Optional;
import org.invloc.document.AnswerContext;
import org.invloc.formats.FileOutline;

/**
 * How the inputs are read, before any question. It has either a context or a refusal. Immutable and thread-safe.
 *
 * @param outline of the clients' file, as far as it was read
 * @param context the clients, with any candidate sites and the readers' warnings
 * @param refusal the message with which a question would be refused
 */
public record Survey(FileOutline outline, Optional<AnswerContext> context, Optional<String> refusal) {}
