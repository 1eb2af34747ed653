package org.panelbase.platform.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.jandex.IndexView;
import org.panelbase.platform.http.ApiRequests;

/** Adds to the scanned OpenAPI document, at build time, what the annotations cannot say. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiCompletion implements OASFilter {
    private final IndexView index;
    private final List<Schema> references = new ArrayList<>();

    public OpenApiCompletion(IndexView index) {
        this.index = index;
    }

    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getRef() != null) {
            references.add(schema);
        }
        return schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        new Schemas(index).complete(document.getComponents(), references);
        Conventions.declare(document.getComponents());
        Examples examples = Examples.read();
        document.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations().forEach((method, operation) -> {
                    Conventions.apply(method, operation);
                    examples.of(method + " " + path.substring(ApiRequests.ROOT.length()))
                            .ifPresent(example -> example.addTo(operation));
                }));
    }
}
