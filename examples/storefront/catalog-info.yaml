apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: storefront
  title: Storefront
  description: Has no docs of its own, only a link to public documentation.
  links:
    - url: https://react.dev/learn
      title: React quick start
spec:
  type: website
  lifecycle: production
  owner: platform
