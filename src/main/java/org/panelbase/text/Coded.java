package org.panelbase.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum whose constants have a stable public name, used in JSON, URLs and CSS classes. */
public interface Coded {
    String name();

    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds a constant by its code, in any letter case. */
    static <E extends Coded> Optional<E> find(Class<E> type, String code) {
        String wanted = code.strip();
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.code().equalsIgnoreCase(wanted))
                .findFirst();
    }
}
