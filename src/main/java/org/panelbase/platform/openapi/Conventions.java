package org.panelbase.platform.openapi;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createHeader;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityRequirement;
import static org.eclipse.microprofile.openapi.OASFactory.createSecurityScheme;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.Paging;
import org.panelbase.platform.http.Problem;
import org.panelbase.platform.json.Json;
import org.panelbase.text.BadInput;

/** What holds for all routes: how a caller signs in, how a request is refused, and what the usual parameters mean. */
final class Conventions {
    private static final List<String> SCHEMES = List.of("basic", "bearer");
    private static final String ANY_FILE = "application/octet-stream";
    private static final String PROBLEM = "Problem";

    private Conventions() {}

    static void declare(Components components) {
        SCHEMES.forEach(scheme -> components.addSecurityScheme(
                scheme, createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme(scheme)));
        Schema fieldError = typed(SchemaType.OBJECT)
                .addProperty("field", typed(SchemaType.STRING))
                .addProperty("message", typed(SchemaType.STRING));
        components.addSchema(
                PROBLEM,
                typed(SchemaType.OBJECT)
                        .description("An RFC 9457 problem document")
                        .addProperty("title", typed(SchemaType.STRING))
                        .addProperty("status", typed(SchemaType.INTEGER))
                        .addProperty("detail", typed(SchemaType.STRING))
                        .addProperty("errors", typed(SchemaType.ARRAY).items(fieldError))
                        .addProperty("suggestions", typed(SchemaType.ARRAY).items(typed(SchemaType.STRING)))
                        .required(List.of("title", "status", "detail"))
                        .addExample(Json.toTree(Problem.of(BadInput.notFound(
                                "There is no panel \"auo-b156han07\".", List.of("auo-b156han07.0"))))));
    }

    static void apply(PathItem.HttpMethod method, Operation operation) {
        operation.getResponses().addAPIResponse("default", problem("The request is refused; the document says why"));
        if (operation.getSecurity() != null) {
            String role = operation.getSecurity().stream()
                    .flatMap(requirement -> requirement.getSchemes().values().stream())
                    .flatMap(List::stream)
                    .distinct()
                    .collect(Collectors.joining(" or "));
            operation.setSecurity(SCHEMES.stream()
                    .map(scheme -> createSecurityRequirement().addScheme(scheme))
                    .toList());
            operation
                    .getResponses()
                    .addAPIResponse("401", problem("No valid account or token was given"))
                    .addAPIResponse("403", problem("The caller's role is below " + role));
        }
        if (operation.getRequestBody() != null) {
            describeFile(operation.getRequestBody().getContent().getMediaType(ANY_FILE));
        }
        for (Parameter parameter : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            if (parameter.getDescription() == null) {
                parameter.setDescription(usualMeaning(parameter.getName()));
            }
            if (parameter.getName().equals("If-None-Match")) {
                describeConditions(method, operation.getResponses());
            }
        }
    }

    /** A GET or PUT that takes conditions is that of a record, whose answer has its ETag. */
    private static void describeConditions(PathItem.HttpMethod method, APIResponses responses) {
        boolean read = method == PathItem.HttpMethod.GET;
        if (read) {
            responses.addAPIResponse(
                    "304", createAPIResponse().description("If-None-Match names the revision that is asked for"));
        } else {
            responses.addAPIResponse("412", problem("If-Match or If-None-Match does not hold"));
        }
        if (method == PathItem.HttpMethod.PUT) {
            responses.addAPIResponse("428", problem("The record exists, and If-Match is missing"));
        }
        if (read || method == PathItem.HttpMethod.PUT) {
            Stream.of("200", "201", "304")
                    .filter(responses::hasAPIResponse)
                    .forEach(status -> responses
                            .getAPIResponse(status)
                            .addHeader(
                                    "ETag",
                                    createHeader()
                                            .description("The revision's number, in quotes")
                                            .schema(typed(SchemaType.STRING))));
        }
    }

    private static void describeFile(@Nullable MediaType file) {
        if (file != null) {
            file.setSchema(typed(SchemaType.STRING).format("binary"));
        }
    }

    private static @Nullable String usualMeaning(String parameter) {
        return switch (parameter) {
            case "reason" -> "Why the change is made; the history shows it";
            case "If-Match" -> "The ETag of the revision that the change is based on";
            case "If-None-Match" ->
                "On a read, the ETag of a copy that the caller holds. On a write, * forbids an update";
            case "revision" -> "The number of a revision, from 1";
            case "mode" -> "Which of the EDID's timings, from 1";
            case "fields" -> "true adds every decoded field, with its offset";
            case "page" -> "The number of the page, from 1";
            case "size" -> "Items on a page, at most " + Paging.MAX_SIZE;
            default -> null;
        };
    }

    private static APIResponse problem(String description) {
        return createAPIResponse()
                .description(description)
                .content(createContent()
                        .addMediaType(
                                Problem.MEDIA_TYPE,
                                createMediaType().schema(createSchema().ref(PROBLEM))));
    }

    private static Schema typed(SchemaType type) {
        return createSchema().addType(type);
    }
}
