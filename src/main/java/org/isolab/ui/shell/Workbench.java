package org.isolab.ui.shell;

import java.util.concurrent.Executor;

/**
 * What a tab's view-models need from the world. Tests give them one that has no window.
 *
 * @param ui runs a step on the thread that owns the view-models
 */
public record Workbench(Settings settings, Dialogs dialogs, Executor ui) {}
