apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: handbook-ja
  title: エンジニアリング・ハンドブック
  description: The Engineering Handbook in Japanese.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: platform
