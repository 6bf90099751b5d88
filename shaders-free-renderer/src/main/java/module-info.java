/** A ray-marcher for function-defined solids that needs no GPU. Only the exported packages are a stable interface. */
module org.isolab.render {
    requires static transitive org.jspecify;

    exports org.isolab.render.field;
    exports org.isolab.render.scene;
    exports org.isolab.render.trace;
}
