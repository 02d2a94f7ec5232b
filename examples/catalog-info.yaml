apiVersion: backstage.io/v1alpha1
kind: Location
metadata:
  name: examples
spec:
  targets:
    - ./backups/catalog-info.yaml
    - ./billing/catalog-info.yaml
    - ./billing-de/catalog-info.yaml
    - ./billing-es/catalog-info.yaml
    - ./billing-fr/catalog-info.yaml
    - ./design-system/catalog-info.yaml
    - ./handbook/catalog-info.yaml
    - ./handbook-ja/catalog-info.yaml
    - ./incidents/catalog-info.yaml
    - ./intranet/catalog-info.yaml
    - ./madrid-office/catalog-info.yaml
    - ./old-wiki/catalog-info.yaml
    - ./onboarding/catalog-info.yaml
    - ./payments/catalog-info.yaml
    - ./runbooks/catalog-info.yaml
    - ./security/catalog-info.yaml
    - ./sensor-kit/catalog-info.yaml
    - ./signing/catalog-info.yaml
    - ./signing-de/catalog-info.yaml
    - ./storefront/catalog-info.yaml
    - ./travel/catalog-info.yaml
    - ./welcome/catalog-info.yaml
---
apiVersion: backstage.io/v1alpha1
kind: Group
metadata:
  name: platform
spec:
  type: team
  children: []
---
apiVersion: backstage.io/v1alpha1
kind: Group
metadata:
  name: localization
spec:
  type: team
  children: []
