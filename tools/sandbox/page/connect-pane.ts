// Runs in the pane's frame, before office.js looks for its host.
window.parent.sandbox?.host.bridge.connect(window);
