SwaggerUIBundle({
  url: "openapi.yaml",
  dom_id: "#explorer",
  validatorUrl: null,
  tryItOutEnabled: true,
  defaultModelsExpandDepth: 0,
});
