// GitHub Pages: settings, builds and deployments.

export const routes = [];
