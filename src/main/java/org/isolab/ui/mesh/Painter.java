package org.isolab.ui.mesh;

import javafx.scene.Node;

/** One way to put a sight on the screen. */
interface Painter {
    Node node();

    /** Runs the second argument, on the window's thread, once the sight is shown. A newer sight may take its place. */
    void paint(Sight sight, Runnable shown);
}
