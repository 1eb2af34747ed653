package org.panelbase.app.editor;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.Signals;
import org.panelbase.pinout.paste.PinTable;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Items;
import org.panelbase.platform.http.Upload;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecForm;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.typed.Ambiguous;
import org.panelbase.spec.typed.Scale;
import org.panelbase.spec.typed.TypedValue;
import org.panelbase.text.BadInput;

/** The editor's readers, for programs that take values and pin tables from people. */
@Path(ApiRequests.ROOT + "/typed")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
public class TypedInputResource {
    private final Upload upload;

    TypedInputResource(Upload upload) {
        this.upload = upload;
    }

    @GET
    @Path("value")
    @Operation(
            summary = "Read a value as a person wrote it. An ambiguous one gives 422, with its readings as suggestions")
    public SpecValue value(
            @Parameter(example = "electrical.logic-voltage", required = true) @RestQuery @DefaultValue("") String spec,
            @Parameter(example = "3.3±0.3 V", required = true) @RestQuery @DefaultValue("") String text) {
        Spec known = Spec.byKey(spec).orElseThrow(() -> BadInput.parameter("spec", "Must be a key of the dictionary."));
        if (text.isBlank()) {
            throw BadInput.parameter("text", "Must not be empty.");
        }
        try {
            return SpecForm.of(
                    known, known.numeric() ? TypedValue.read(text, Scale.of(known)) : SpecValue.ofText(text));
        } catch (Ambiguous ambiguity) {
            throw new BadInput(
                    BadInput.Reason.INVALID,
                    "This can mean " + String.join(" or ", ambiguity.readings()) + ".",
                    List.of(),
                    ambiguity.readings());
        }
    }

    @POST
    @Path("pins")
    @RolesAllowed("editor")
    @Operation(
            summary =
                    "Read a pin table that was copied from a spreadsheet, Markdown, MediaWiki or a PDF. Nothing is stored")
    @RequestBody(
            required = true,
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(type = SchemaType.STRING)))
    public Items<Pin> pins() {
        Connector connector = Connector.ofPins(PinTable.read(upload.text()));
        return new Items<>(Signals.normalise(connector).pins());
    }
}
