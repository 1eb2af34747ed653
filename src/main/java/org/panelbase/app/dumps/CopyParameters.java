package org.panelbase.app.dumps;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters of a built or edited EDID. */
public record CopyParameters(
        @Parameter(description = "Repeats, and applies in order: add 1920x1080@75, drop 2, retime 1 @48, prefer 2")
        @RestQuery
        List<String> edit,

        @Parameter(description = "The output that the Linux override is for, such as eDP-1") @RestQuery @Nullable
        String connector,

        @Parameter(description = "The hardware ID that the Windows INF is for, such as AUO70ED") @RestQuery @Nullable
        String device) {}
