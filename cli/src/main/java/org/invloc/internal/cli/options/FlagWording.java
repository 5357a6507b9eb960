package org.invloc.internal.cli.options;

import org.invloc.api.SettingNames;

/** Words the settings that the library's messages name as flags: {@code `cost quadratic`} as {@code --cost quadratic}. */
public final class FlagWording {
    private FlagWording() {}

    /** Rewords every setting in a message. */
    public static String of(String message) {
        return SettingNames.reword(message, FlagWording::ofSetting);
    }

    /** Leaves a name that is no option as it is, since a plug-in may put other things between backticks. */
    public static String ofSetting(String setting) {
        return CommandOptions.withKey(setting.split(" ", 2)[0]).isPresent() ? "--" + setting : "`" + setting + "`";
    }
}
