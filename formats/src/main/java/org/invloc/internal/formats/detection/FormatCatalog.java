package org.invloc.internal.formats.detection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.invloc.api.InvalidInputException;
import org.invloc.api.ProviderException;
import org.invloc.api.Warning;
import org.invloc.formats.spi.FileFormat;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.input.BuiltInFormat;
import org.invloc.internal.formats.input.OpenFile;
import org.jspecify.annotations.Nullable;

/**
 * The installed formats, in the order in which they are asked: those of other jars, and then this module's own.
 *
 * @param failures a warning for each format that could not be loaded
 */
public record FormatCatalog(List<FileFormat> formats, List<Warning> failures) {
    /** A broken service file can make the iterator fail for ever. */
    private static final int MOST_FAILURES = 100;

    /** Looks in a class loader or, given none, in the thread's context class loader, and then in the one that loaded Invloc. */
    public static FormatCatalog load(@Nullable ClassLoader loader) {
        Map<Class<?>, FileFormat> found = new LinkedHashMap<>();
        List<Warning> failures = new ArrayList<>();
        ClassLoader first = loader != null ? loader : Thread.currentThread().getContextClassLoader();
        discover(first, found, failures);
        if (!Objects.equals(first, FileFormat.class.getClassLoader())) {
            discover(FileFormat.class.getClassLoader(), found, failures);
        }
        List<FileFormat> formats = new ArrayList<>(found.values());
        formats.sort(Comparator.comparing(format -> format instanceof BuiltInFormat));
        return new FormatCatalog(List.copyOf(formats), List.copyOf(failures));
    }

    /** Reads the file in the first format that recognises it. */
    ClientTable read(OpenFile file) throws IOException {
        for (Warning failure : failures) {
            file.warn(failure.code(), failure.message());
        }
        for (FileFormat format : formats) {
            try {
                if (format.recognises(file)) {
                    return file.readAs(format);
                }
            } catch (InvalidInputException refusal) {
                throw refusal;
            } catch (UncheckedIOException unreadable) {
                throw file.messages().unreadable(Objects.requireNonNull(unreadable.getCause()));
            } catch (RuntimeException | LinkageError fault) {
                throw new ProviderException(
                        "The format \"" + format.id() + "\" ("
                                + format.getClass().getName() + ") failed: " + fault,
                        fault);
            }
        }
        throw file.error(
                "no installed format reads it, not even that for text. If jars were merged into one, merge their files"
                        + " under META-INF/services too.");
    }

    private static void discover(
            @Nullable ClassLoader loader, Map<Class<?>, FileFormat> found, List<Warning> failures) {
        Iterator<FileFormat> formats =
                ServiceLoader.load(FileFormat.class, loader).iterator();
        while (failures.size() < MOST_FAILURES) {
            try {
                if (!formats.hasNext()) {
                    return;
                }
                FileFormat format = formats.next();
                found.putIfAbsent(format.getClass(), format);
            } catch (ServiceConfigurationError | LinkageError fault) {
                failures.add(new Warning(
                        "provider-not-loaded",
                        "A file format could not be loaded (" + fault.getMessage() + "). Mend or remove its jar."));
            }
        }
    }
}
