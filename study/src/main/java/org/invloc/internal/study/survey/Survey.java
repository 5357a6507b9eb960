package org.invloc.internal.study.survey;

import java.util.List;
import java.util.Optional;
import org.invloc.document.AnswerContext;
import org.invloc.formats.FileOutline;

/**
 * How the inputs are read, before any question. It has a context, a refusal, or both if only the sites
 * are refused. Immutable and thread-safe.
 *
 * @param outline of the clients' file, as far as it was read
 * @param siteOutlines of the files of sites, up to any that was refused
 * @param context the clients, with any candidate sites and the readers' warnings
 * @param refusal the message with which a question would be refused
 */
public record Survey(
        FileOutline outline,
        List<FileOutline> siteOutlines,
        Optional<AnswerContext> context,
        Optional<String> refusal) {}
