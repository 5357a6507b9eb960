package org.invloc.internal.server;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.invloc.api.Warning;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.study.survey.Surveyor;
import org.invloc.study.Study;

/**
 * What the command line hands to the server.
 *
 * @param port 0 takes a free one
 * @param clients the file that the workbench opens on
 * @param warnings stand in every answer
 * @param settingNames words a setting that a message names
 * @param bugs hears what no input should cause
 */
public record ServerSetup(
        Study study,
        Surveyor surveyor,
        int port,
        Optional<NamedInput> clients,
        List<Warning> warnings,
        UnaryOperator<String> settingNames,
        Consumer<Throwable> bugs) {}
