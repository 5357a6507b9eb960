package org.invloc.internal.formats.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;

/** The file being read, as messages know it. Every message passes through here, and leaves safe for a terminal. */
public final class FileMessages {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 40;

    private final String name;
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private final Sightings sightings = new Sightings();

    public FileMessages(String name) {
        this.name = name;
    }

    /** Returns messages for a trial, whose errors name the same file and whose warnings are dropped. */
    public FileMessages unheard() {
        return new FileMessages(name);
    }

    public Sightings sightings() {
        return sightings;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings.values());
    }

    public InvalidInputException error(String message) {
        return error("", message);
    }

    public InvalidInputException error(String place, String message) {
        return new InvalidInputException(sentence(place, message));
    }

    public InvalidInputException noClients() {
        return error("there are no clients. Give a row with two coordinates for each.");
    }

    public InvalidInputException unreadable(IOException fault) {
        String message;
        if (fault instanceof NoSuchFileException) {
            message = "there is no such file. Check its name and folder.";
        } else if (fault instanceof AccessDeniedException) {
            message = "there is no permission to read it. Change its permissions.";
        } else {
            message = "it cannot be read" + reasonOf(fault)
                    + ". If it is damaged or cut short, save or download it again.";
        }
        return new InvalidInputException(sentence("", message), fault);
    }

    /** Returns the system's reason in brackets after a blank, without the file's name, or nothing. */
    static String reasonOf(IOException fault) {
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? "" : " (" + reason + ")";
    }

    public void warn(String code, String message) {
        warn(code, "", message);
    }

    /** Keeps the first warning of each code, so that a million odd rows give one. */
    public void warn(String code, String place, String message) {
        if (!warnings.containsKey(code)) {
            warnings.put(code, new Warning(code, sentence(place, message)));
        }
    }

    /** Doubles any quote within, so that where the user's text ends is never in doubt. */
    public static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + ControlCharacters.escape(start).replace("\"", "\"\"") + '"';
    }

    /** Returns a count with its noun, such as "1 row" or "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns the verb that follows such a count. */
    public static String wasOrWere(long count) {
        return count == 1 ? "was" : "were";
    }

    public static String list(List<String> texts) {
        return list(texts, LONGEST_LIST);
    }

    /** Quotes at most so many texts, and counts the rest. */
    public static String list(List<String> texts, int most) {
        StringJoiner list = new StringJoiner(", ");
        for (String text : texts.subList(0, Math.min(texts.size(), most))) {
            list.add(quote(text));
        }
        return list + (texts.size() > most ? " and " + (texts.size() - most) + " more" : "");
    }

    private String sentence(String place, String message) {
        return ControlCharacters.escape(name + (place.isEmpty() ? "" : ", " + place) + ": " + message);
    }
}
